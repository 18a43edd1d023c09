#include "ui/document/after_painting.h"

#include <QCoreApplication>
#include <utility>

namespace floortrace::ui {

void AfterPainting::request() {
  // Widgets ask to be painted with Qt's lowest named priority.
  if (!std::exchange(is_requested_, true))
    QCoreApplication::postEvent(this, new QEvent(QEvent::User), Qt::LowEventPriority - 1);
}

void AfterPainting::customEvent(QEvent* /*event*/) {
  is_requested_ = false;
  Q_EMIT due();
}

}  // namespace floortrace::ui
