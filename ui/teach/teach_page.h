#pragma once

#include <QStackedWidget>

#include "ui/teach/mark_tool.h"

class QComboBox;
class QLabel;
class QListWidget;
class QPushButton;

namespace floortrace::ui {

struct Actions;
class Banner;
class LessonPanel;

// Where a camera is taught its people: mark a few frames, and train.
class TeachPage : public QStackedWidget {
  Q_OBJECT

 public:
  TeachPage(Document& document, const Actions& actions, QWidget* parent = nullptr);
  ~TeachPage() override;

  void show_camera(CameraId camera);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  QWidget* make_picture_side();
  QWidget* make_frames_panel();
  void list_cameras();
  void choose_camera();
  void refresh();
  void advise();

  Document& document_;
  const Actions& actions_;
  Marking marking_;
  Banner* advice_;
  QComboBox* cameras_;
  CameraView* picture_;
  MarkTool tool_;
  QLabel* place_;
  QListWidget* frames_;
  QPushButton* finish_;
  QPushButton* drop_;
  QPushButton* more_;
  LessonPanel* lesson_;
};

}  // namespace floortrace::ui
