#pragma once

#include <QCache>
#include <QImage>
#include <QObject>
#include <atomic>
#include <deque>
#include <map>
#include <memory>
#include <mutex>

#include "core/base/worker_pool.h"
#include "core/scene/scene.h"
#include "ui/document/mailbox.h"

namespace floortrace {
class FrameReader;
}

namespace floortrace::ui {

// The part of a picture that shows the person in a box.
Box portrait_area(const Box& box);

// Small pictures of people, cut from the footage on a thread of its own, as they are asked for.
// The latest requests come first, since they are of what is in sight.
class Crops : public QObject {
  Q_OBJECT

 public:
  Crops();
  ~Crops() override;

  // Twice as tall as it is wide. Null until `arrived` tells that it may be there.
  QImage request(const Camera& camera, int frame, const Box& box) {
    return request_area(camera, frame, portrait_area(box));
  }
  // The same for any part of the picture, in that part's shape.
  QImage request_area(const Camera& camera, int frame, const Box& area);

 Q_SIGNALS:
  void arrived();

 private:
  struct Request {
    QString key;
    std::shared_ptr<const Footage> footage;
    PictureSize size;
    int frame = 0;
    Box area;
  };

  void cut_some();

  QCache<QString, QImage> crops_{1500};
  std::mutex mutex_;
  std::deque<Request> waiting_;  // Oldest first.
  std::atomic<bool> is_closing_ = false;
  std::map<std::shared_ptr<const Footage>, std::unique_ptr<FrameReader>>
      readers_;  // The thread's own.
  Mailbox mailbox_;
  WorkerPool cutter_{1};
};

}  // namespace floortrace::ui
