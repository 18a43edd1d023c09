#include "tests/support/scratch.h"

#include <QProcess>
#include <cstdlib>

#include "core/base/error.h"
#include "core/base/files.h"

namespace floortrace::testing {
namespace fs = std::filesystem;

Scratch::Scratch() {
  std::string name = fs::temp_directory_path() / "floortrace été 広場 XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw FileError(name, "cannot be made");
  path_ = full_path(name);
}

Scratch::~Scratch() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

fs::path Scratch::write(const fs::path& name, std::string_view content) const {
  write_file(path_ / name, content);
  return path_ / name;
}

Finished run_program(const fs::path& program, const std::vector<std::string>& arguments,
                     const std::vector<std::string>& variables) {
  QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
  for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
    environment.remove(name);
  for (const std::string& variable : variables) {
    const QString text = QString::fromStdString(variable);
    environment.insert(text.section('=', 0, 0), text.section('=', 1));
  }
  QStringList words;
  for (const std::string& argument : arguments) words << QString::fromStdString(argument);
  QProcess process;
  process.setProcessEnvironment(environment);
  process.start(QString::fromStdString(program), words);
  if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit)
    throw FileError(program, "did not start, or crashed");
  return {process.exitCode(), process.readAllStandardOutput().toStdString(),
          process.readAllStandardError().toStdString()};
}

Finished floortrace(const std::vector<std::string>& arguments,
                    const std::vector<std::string>& variables) {
  return run_program(install_prefix() / "bin" / "floortrace", arguments, variables);
}

void ffmpeg(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"-nostdin", "-v", "error", "-y"});
  const Finished finished = run_program("ffmpeg", arguments);
  if (finished.status != 0) throw Error("ffmpeg: " + finished.errors);
}

}  // namespace floortrace::testing
