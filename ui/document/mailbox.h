#pragma once

#include <QObject>
#include <deque>
#include <functional>
#include <mutex>

namespace floortrace::ui {

// Takes calls from any thread, and makes them in order in the thread that owns it. Qt's queued
// calls do the same, but under a lock that ThreadSanitizer cannot see, so that it reports false
// races.
class Mailbox : public QObject {
 public:
  // A call that is still waiting when the mailbox is destroyed is never made.
  void post(std::function<void()> call);

 protected:
  void customEvent(QEvent* event) override;

 private:
  std::mutex mutex_;
  std::deque<std::function<void()>> calls_;
};

}  // namespace floortrace::ui
