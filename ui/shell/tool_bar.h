#pragma once

#include <QToolBar>
#include <map>
#include <string>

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
  std::map<std::string, QComboBox*> choices_;  // By option key.
};

}  // namespace floortrace::ui
