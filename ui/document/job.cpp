#include "ui/document/job.h"

#include <QElapsedTimer>
#include <utility>

#include <opencv2/imgproc.hpp>

#include "core/detection/preview.h"
#include "ui/convert.h"
#include "ui/painting/image.h"

namespace floortrace::ui {

namespace {

LivePicture live_picture_of(const Preview& preview) {
  constexpr int kWidestPx = 800;
  cv::Mat small = preview.picture;
  if (small.cols > kWidestPx)
    cv::resize(preview.picture, small,
               {kWidestPx, std::max(1, small.rows * kWidestPx / small.cols)});
  LivePicture picture{text_of(preview.camera), preview.time_s, image_of(small)};
  for (const Detection& each : preview.detections) {
    picture.boxes.push_back(
        {.box = rescaled(each.box, {preview.picture.cols, preview.picture.rows}, {1, 1}),
         .score = each.score});
  }
  return picture;
}

}  // namespace

Job::~Job() {
  stop_up_to_ = ticket_.load();
  if (thread_.joinable()) thread_.join();
}

void Job::cancel() {
  stop_up_to_ = ticket_.load();
  if (!std::exchange(running_, false)) return;
  Q_EMIT cancelled();
  Q_EMIT ended();
}

void Job::launch(Task task) {
  stop_up_to_ = ticket_.load();
  running_ = true;
  // The new thread joins the old one, so that the caller never waits.
  thread_ = std::thread(
      [this, task = std::move(task), ticket = ++ticket_, earlier = std::move(thread_)]() mutable {
        if (earlier.joinable()) earlier.join();
        work(task, ticket);
      });
  Q_EMIT started();
}

void Job::post(int ticket, std::function<void()> call) {
  mailbox_.post([this, ticket, call = std::move(call)] {
    if (ticket > stop_up_to_) call();
  });
}

void Job::work(const Task& task, int ticket) {
  constexpr int kReportEveryMs = 50;
  QElapsedTimer since_report;
  Stage stage{};
  const Monitor monitor{
      .on_progress =
          [&](const Progress& progress) {
            const bool is_new_stage = std::exchange(stage, progress.stage) != progress.stage;
            if (!is_new_stage && since_report.isValid() && !since_report.hasExpired(kReportEveryMs))
              return;
            since_report.start();
            post(ticket, [this, progress] { Q_EMIT progressed(progress); });
          },
      .on_notice =
          [&](const std::string& message) {
            post(ticket, [this, message] { Q_EMIT noticed(text_of(message)); });
          },
      .should_stop = [&] { return ticket <= stop_up_to_; },
      .on_warning =
          [&](const Warning& warning) {
            post(ticket, [this, message = warning.text()] { Q_EMIT warned(text_of(message)); });
          },
      .on_preview =
          [&](const Preview& preview) {
            post(ticket, [this, picture = live_picture_of(preview)] { Q_EMIT previewed(picture); });
          }};

  std::function<void()> outcome;
  try {
    monitor.throw_if_stopped();
    outcome = task(monitor);
  } catch (const std::exception& error) {
    outcome = [this, message = text_of(error.what())] { Q_EMIT failed(message); };
  }
  post(ticket, [this, outcome] {
    running_ = false;
    outcome();
    if (!running_) Q_EMIT ended();
  });
  mailbox_.post([this, ticket] {
    if (ticket == ticket_) Q_EMIT idle();
  });
}

}  // namespace floortrace::ui
