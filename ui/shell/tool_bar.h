#pragma once

#include <QToolBar>

class QComboBox;

namespace floortrace::ui {

struct Actions;
class Document;

// The pages in the order of the work, then undo, the method, the settings and Run.
class ToolBar : public QToolBar {
  Q_OBJECT

 public:
  explicit ToolBar(const Actions& actions, QWidget* parent = nullptr);

  // Until the document is destroyed.
  void attach(Document& document);

 private:
  QComboBox* method_;
};

}  // namespace floortrace::ui
