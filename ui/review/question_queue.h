#pragma once

#include <QObject>
#include <memory>
#include <optional>

#include "core/review/questions.h"
#include "ui/document/after_painting.h"
#include "ui/document/document.h"

namespace floortrace::ui {

// Holds the queue of questions about the document's result. For a large result the queue is made in
// the background. Until then, the earlier questions that the last correction did not touch are
// used.
class QuestionQueue : public QObject {
  Q_OBJECT

 public:
  explicit QuestionQueue(Document& document);

  const Queue& queue() const { return queue_; }
  bool is_complete() const { return is_complete_; }
  // None while the solver's margins are not ready.
  std::optional<std::vector<Candidate>> candidates_for(const std::vector<TrackletId>& tracklets,
                                                       std::size_t most) const;

  // `before` is the result that the present queue was made for, and `answered` an index into that
  // queue.
  void renew(const Result& before, std::optional<int> answered);
  void clear();
  // From the next renewal on. Such a queue is always made in the background.
  void limit_to_counts(bool only);
  // Moves a question to a place in the queue, or puts it there. Returns where it now is.
  int put(const Question& question, int place);

 Q_SIGNALS:
  // The queue has been replaced by one that was made in the background.
  void arrived();

 private:
  void start();

  Document& document_;
  Queue queue_;
  std::shared_ptr<Assessment> assessment_;  // Perhaps of an earlier revision.
  bool is_for_counts_ = false;
  bool is_complete_ = true;
  AfterPainting painted_;
  Job job_;
  WorkerPool disposer_{1};
};

}  // namespace floortrace::ui
