#pragma once

#include <QObject>

namespace floortrace::ui {

// Tells when the window has painted what has changed. Background work starts then, since two cores
// of one processor slow each other down.
class AfterPainting : public QObject {
  Q_OBJECT

 public:
  // However often it is asked meanwhile, `due` follows once.
  void request();

 Q_SIGNALS:
  void due();

 protected:
  void customEvent(QEvent* event) override;

 private:
  bool is_requested_ = false;
};

}  // namespace floortrace::ui
