#pragma once

#include <QObject>
#include <chrono>
#include <optional>
#include <vector>

#include "core/review/questions.h"
#include "ui/document/crops.h"
#include "ui/document/document.h"
#include "ui/review/result_index.h"

namespace floortrace::ui {

// Background work waits so long, since two cores of one processor slow each other down.
constexpr std::chrono::milliseconds kPaintingTime(100);

// A mark brings a tracklet with it, and a tracklet its person.
struct Selection {
  std::optional<PersonId> person;
  std::optional<TrackletId> tracklet;
  std::optional<int> mark;
  // The camera that they were selected in. A split or a swap is then of its track alone.
  std::optional<CameraId> camera;
  bool operator==(const Selection&) const = default;
};

// What the Review page shows: the result after the chosen stage, and what is selected in it.
// Selecting in any view goes through here, and so selects in all.
class ReviewModel : public QObject {
  Q_OBJECT

 public:
  explicit ReviewModel(Document& document);

  Document& document() const { return document_; }
  Crops& crops() { return crops_; }

  Stage stage() const { return stage_; }
  void set_stage(Stage stage);
  // While nobody looks, edits to the scene need not be followed.
  void set_watched(bool watched);

  // Empty before the first run.
  const Result& result() const { return *index_.result(); }
  const std::vector<Mark>& marks() const { return index_.marks(); }
  const ResultIndex& index() const { return index_; }
  // Null if there is none.
  const Person* person(std::optional<PersonId> id) const;
  const Person* holder(TrackletId tracklet) const { return index_.holder(tracklet); }
  std::optional<PersonId> owner(TrackletId tracklet) const {
    return holder(tracklet) == nullptr ? std::nullopt : std::optional(holder(tracklet)->id);
  }
  // The scene times of a tracklet's, or a person's, first and last box.
  std::pair<double, double> span_of(const Tracklet& tracklet) const;
  std::pair<double, double> span_of(const Person& person) const;

  const Selection& selection() const { return selection_; }
  // Each also brings the clock to a moment at which the thing can be seen.
  void select_person(PersonId id);
  void select_tracklet(TrackletId id, bool in_its_camera = true);
  void select_mark(int index);
  // Selects whoever is there, if anybody is.
  void go_to(const Anchor& place);
  // And closes the question.
  void clear_selection();
  void step_person(int by);
  // Among the selected person's marks, or else among all.
  void step_mark(int by);

  // Empty at the earlier stages.
  const Queue& queue() const { return queue_; }
  // Null while none is open. Once it is answered, the one that takes its place in the queue opens.
  const Question* question() const { return asked_ ? &queue_.questions[*asked_] : nullptr; }
  void open_question(int index);
  void step_question(int by);
  void close_question();

  // Null without labels. After a correction it is the earlier one until `scored`.
  const Marking* marking() const { return marking_ ? &*marking_ : nullptr; }
  void go_to(const Mistake& mistake);

 Q_SIGNALS:
  void scored();
  // Of a large result it is made in the background, and so changes again after `reset`.
  void queue_changed();
  void question_changed();
  void correction_sought(floortrace::CorrectionId correction);
  void reset();
  void selection_changed();

 private:
  void refresh();
  void score();
  void renew_queue(const Result& before, std::optional<int> answered);
  void adopt(Queue queue);
  void show(std::shared_ptr<const Result> shown, bool is_correction = false);
  Selection carried_over(const Result& before) const;
  void select(const Selection& selection);
  void come_within(std::pair<double, double> span_s);

  Document& document_;
  Stage stage_ = Stage::fill;
  bool is_watched_ = false;
  bool is_behind_ = false;
  ResultIndex index_;
  Selection selection_;
  Queue queue_;
  std::optional<int> asked_;
  Crops crops_;
  std::optional<Marking> marking_;
  Job staging_;
  Job scoring_;
  Job asking_;
  WorkerPool disposer_{1};  // Letting go of a large result takes as long as copying it.
};

}  // namespace floortrace::ui
