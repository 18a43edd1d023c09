#pragma once

#include <filesystem>
#include <memory>

#include "core/detection/environment.h"
#include "core/formats/exports.h"
#include "core/review/revision.h"
#include "core/scene/scene.h"

class QApplication;

namespace floortrace::ui {

// Starts Qt, on the display if there is one that answers. At most one may exist. It is all that the
// commands see of Qt.
class Application {
 public:
  enum class Display { if_any, none };
  explicit Application(Display display = Display::if_any);
  ~Application();
  Application(const Application&) = delete;
  Application& operator=(const Application&) = delete;

  bool has_display() const;

  // A PNG of the cameras and the floor at the busiest moment. Throws FileError.
  void save_overview(const Scene& scene, const Result& result, const std::filesystem::path& file,
                     bool may_replace_any) const;

  // The report, a comparison or a video. Throws Error.
  void export_pictures(const ExportRequest& request, const Scene& scene, const Revision& revision,
                       const Environment& environment, const Monitor& monitor) const;

  // Returns when the window is closed. `project` may be empty.
  void show_window(const std::filesystem::path& project, const Environment& environment);

 private:
  std::unique_ptr<QApplication> qt_;
};

}  // namespace floortrace::ui
