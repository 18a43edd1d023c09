#pragma once

#include <QStackedWidget>

namespace floortrace::ui {

struct Actions;
class Banner;
class CameraList;
class CameraPanel;
class Document;
class FloorPanel;

// The first page: what was recorded, when, and where.
class CamerasPage : public QStackedWidget {
  Q_OBJECT

 public:
  CamerasPage(Document& document, const Actions& actions, QWidget* parent = nullptr);

 private:
  QWidget* make_invitation();
  QWidget* make_list_panel();
  void refresh();
  void advise();

  Document& document_;
  const Actions& actions_;
  Banner* advice_;
  CameraList* list_;
  CameraPanel* camera_;
  FloorPanel* floor_;
};

}  // namespace floortrace::ui
