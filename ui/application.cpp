#include "ui/application.h"

#include <QApplication>
#include <QFontDatabase>
#include <QImage>
#include <array>
#include <clocale>
#include <cstdio>

#include "core/base/files.h"
#include "core/base/folders.h"
#include "ui/document/document.h"
#include "ui/export/comparison.h"
#include "ui/export/film.h"
#include "ui/export/report.h"
#include "ui/export/stage_film.h"
#include "ui/main_window.h"
#include "ui/painting/shapes.h"
#include "ui/shell/language.h"

namespace floortrace::ui {
namespace {

constexpr const char* kFontSettings = "FONTCONFIG_FILE";

// Qt aborts if its platform fails to start, unless it has another to fall back on.
void choose_platforms() {
  QByteArray platforms = qgetenv("QT_QPA_PLATFORM");
  if (platforms.isEmpty() && !qEnvironmentVariableIsEmpty("DISPLAY")) platforms = "xcb";
  if (platforms.isEmpty() && !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")) platforms = "wayland";
  qputenv("QT_QPA_PLATFORM",
          platforms.isEmpty() ? QByteArray("offscreen") : platforms + ";offscreen");
}

// Only the portable archive has such a file.
std::filesystem::path own_font_settings() {
  return share_folder() / "fonts" / "fonts.conf";
}

}  // namespace

Application::Application(Display display) {
  static std::array<char, 11> name{"floortrace"};
  static std::array<char*, 2> argv{name.data(), nullptr};
  static int argc = 1;
  if (display == Display::none) qputenv("QT_QPA_PLATFORM", "offscreen");
  choose_platforms();
  // Outside a desktop session Qt would warn that there is none, and that it has chosen a locale
  // itself. Neither helps anybody.
  qInstallMessageHandler(
      [](QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& message) {
        if (!message.contains("XDG_RUNTIME_DIR") && !message.contains("UTF-8 locale"))
          std::fprintf(stderr, "%s\n", qUtf8Printable(message));
      });
  const bool has_own_fonts =
      std::filesystem::exists(own_font_settings()) && !qEnvironmentVariableIsSet(kFontSettings);
  if (has_own_fonts) qputenv(kFontSettings, own_font_settings().c_str());
  qt_ = std::make_unique<QApplication>(argc, argv.data());
  if (has_own_fonts) {
    // This reads the settings. A browser or file manager that is started later must not get them.
    static_cast<void>(QFontDatabase::families());
    qunsetenv(kFontSettings);
  }
  // Qt has just adopted the user's locale, and C libraries would write decimal commas.
  std::setlocale(LC_NUMERIC, "C");
  QApplication::setOrganizationName("Floortrace");
  QApplication::setApplicationName("Floortrace");
  QApplication::setApplicationVersion(FLOORTRACE_VERSION);
  QApplication::setDesktopFileName("floortrace");
}

Application::~Application() = default;

bool Application::has_display() const {
  return qt_->platformName() != "offscreen" && qt_->platformName() != "minimal";
}

void Application::save_overview(const Scene& scene, const Result& result,
                                const std::filesystem::path& file, bool may_replace_any) const {
  OutputFiles files(scene, {.may_replace_any = may_replace_any});
  files.add(file, png_of(render_overview(scene, result)).toStdString());
  files.commit();
}

void Application::export_pictures(const ExportRequest& request, const Scene& scene,
                                  const Revision& revision, const Environment& environment,
                                  const Monitor& monitor) const {
  const Language language;
  if (request.format == "report") {
    Report(request, scene, revision, monitor, environment).write();
  } else if (request.format == "comparison") {
    export_comparison(request, scene, revision.result, monitor, environment);
  } else {
    (request.format == "video" ? export_film : export_stage_film)(request, scene, revision.result,
                                                                  monitor, environment);
  }
}

void Application::show_window(const std::filesystem::path& project,
                              const Environment& environment) {
  for (std::optional<std::filesystem::path> next = project; next;) {
    const Language language;
    MainWindow window(environment);
    window.show();
    if (!next->empty()) window.open(*next);
    next.reset();
    QObject::connect(&window, &MainWindow::restart_wanted, &window, [&] {
      next = window.document() == nullptr ? std::filesystem::path() : window.document()->file();
      window.close();
    });
    qt_->exec();
  }
}

}  // namespace floortrace::ui
