#pragma once

#include <QDialog>
#include <QPushButton>

#include "core/scene/scene.h"

class QScrollArea;

namespace floortrace::ui {

class Banner;
class Document;

// The project's warnings, each with its remedy where it has one.
class WarningList : public QDialog {
  Q_OBJECT

 public:
  WarningList(Document& document, QWidget* parent);

 Q_SIGNALS:
  void alignment_wanted();
  void teaching_wanted(floortrace::CameraId camera);
  void calibration_wanted(floortrace::CameraId camera);

 private:
  Banner* banner_for(const Warning& warning);
  void refresh();

  Document& document_;
  QScrollArea* area_;
};

// Counts them in the status bar, and opens the list. It hides while there are none.
class WarningButton : public QPushButton {
  Q_OBJECT

 public:
  explicit WarningButton(QWidget* parent = nullptr);

  // Until the document is destroyed.
  void attach(Document& document);

 Q_SIGNALS:
  void opened(floortrace::ui::WarningList* list);
};

}  // namespace floortrace::ui
