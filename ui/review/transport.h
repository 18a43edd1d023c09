#pragma once

#include <QWidget>

namespace floortrace::ui {

struct Actions;
class Document;

// Play, step, the time, the frame and the speed, with the key to the marks.
class Transport : public QWidget {
  Q_OBJECT

 public:
  Transport(Document& document, const Actions& actions, QWidget* parent = nullptr);
};

}  // namespace floortrace::ui
