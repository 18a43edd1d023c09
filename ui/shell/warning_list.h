#pragma once

#include <QDialog>
#include <QPushButton>

class QScrollArea;

namespace floortrace::ui {

class Document;

// The project's warnings, each with its remedy where it has one.
class WarningList : public QDialog {
  Q_OBJECT

 public:
  WarningList(Document& document, QWidget* parent);

 private:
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
};

}  // namespace floortrace::ui
