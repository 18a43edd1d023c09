#pragma once

#include <QImage>
#include <QObject>
#include <atomic>
#include <functional>
#include <memory>
#include <thread>
#include <vector>

#include "core/base/monitor.h"
#include "core/scene/correction.h"
#include "ui/document/mailbox.h"

namespace floortrace::ui {

// A preview of detection, as the window shows it.
struct LivePicture {
  QString camera;
  double time_s = 0;
  QImage image;
  std::vector<Detection> boxes;  // In shares of the image.
};

// One piece of work at a time, on a thread of its own. Signals and callbacks arrive in the thread
// that owns the job.
class Job : public QObject {
  Q_OBJECT

 public:
  using QObject::QObject;
  // Stops the work, and waits for it.
  ~Job() override;

  // `work` takes a Monitor and runs in the background; `done` takes what it returned. Work started
  // while other work is running cancels that, which then reports nothing more.
  template <typename Work, typename Done>
  void start(Work work, Done done) {
    launch([work = std::move(work),
            done = std::move(done)](const Monitor& monitor) -> std::function<void()> {
      return [value = std::make_shared<decltype(work(monitor))>(work(monitor)), done] {
        done(std::move(*value));
      };
    });
  }

  // Ends the job at once for its owner. The thread winds down unheard: loading a library or
  // compiling a model cannot be interrupted.
  void cancel();
  bool is_running() const { return running_; }

 Q_SIGNALS:
  void started();
  void progressed(const floortrace::Progress& progress);
  void previewed(const floortrace::ui::LivePicture& picture);
  void noticed(const QString& message);
  // A notice of files that the user may want to look at.
  void wrote(const QString& message, const QString& folder);
  void warned(const QString& message);
  void failed(const QString& message);
  void cancelled();
  // After success, failure or cancellation alike.
  void ended();
  // The thread has finished too, so destroying the job would not wait.
  void idle();

 private:
  using Task = std::function<std::function<void()>(const Monitor&)>;

  void launch(Task task);
  void work(const Task& task, int ticket);
  void post(int ticket, std::function<void()> call);

  Mailbox mailbox_;
  std::thread thread_;
  std::atomic<int> ticket_ = 0;  // Of the latest work.
  std::atomic<int> stop_up_to_ = 0;
  bool running_ = false;
};

}  // namespace floortrace::ui
