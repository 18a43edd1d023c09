#pragma once

#include <QStackedWidget>
#include <memory>

#include "core/alignment/align.h"
#include "ui/document/document.h"
#include "ui/shell/actions.h"

namespace floortrace::ui {

class Corrector;
class ReviewModel;

// One open project: its document, its pages, and the commands that act on it.
class Workbench : public QStackedWidget {
  Q_OBJECT

 public:
  Workbench(std::unique_ptr<Document> document, const Actions& actions, QWidget* parent = nullptr);
  ~Workbench() override;

  Document& document() { return *document_; }
  void show_page(Page page);
  void calibrate(CameraId camera);
  void teach(CameraId camera);

 private:
  void connect_editing();
  void connect_files();
  void connect_imports();
  void connect_exports();
  // Asks which camera a lone file is for, if its name does not tell.
  void import_for_camera(const QStringList& files,
                         void (*import)(Document&, const std::vector<std::filesystem::path>&,
                                        std::optional<CameraId>));
  void run(const TimeSpan& span = {});
  void ask_for_span();
  void report(const Alignment& alignment);
  // While such a job lasts, no other may start.
  void occupy_with(Job& job);
  void refresh_actions();

  std::unique_ptr<Document> document_;
  const Actions& actions_;
  // Review and People show one result, with one selection.
  std::unique_ptr<ReviewModel> review_;
  std::unique_ptr<Corrector> corrector_;
  int jobs_running_ = 0;
};

}  // namespace floortrace::ui
