#pragma once

#include <QObject>
#include <bitset>
#include <optional>
#include <vector>

#include "ui/document/crops.h"
#include "ui/document/document.h"
#include "ui/review/people_filter.h"
#include "ui/review/question_queue.h"
#include "ui/review/result_index.h"

namespace floortrace::ui {

// How long trails are, and marks stay in view.
constexpr double kTrailS = 4;

// What is drawn over the pictures and the floor. Actions::layers has the same order.
enum class Layer { boxes, trails, cuts, reconnections, across_cameras, gauges, unexplained };
Layer layer_of(const Mark& mark);

// Selecting a mark also selects a tracklet, and selecting a tracklet its person.
struct Selection {
  std::optional<PersonId> person;
  std::optional<TrackletId> tracklet;
  std::optional<int> mark;
  // The camera that they were selected in. A split or a swap is then of its track alone.
  std::optional<CameraId> camera;
  // A box that the user has been taken to, and that belongs to nobody.
  std::optional<Anchor> empty_place;
  bool operator==(const Selection&) const = default;
};

// What the Review and People pages show: the result after the chosen stage, and what is selected in
// it. Selecting in any view goes through here, and so selects in all.
class ReviewModel : public QObject {
  Q_OBJECT

 public:
  explicit ReviewModel(Document& document);

  Document& document() const { return document_; }
  Crops& crops() { return crops_; }

  Stage stage() const { return stage_; }
  void set_stage(Stage stage);
  // While no page shows the model, it does not follow edits to the scene.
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
  std::pair<double, double> span_of(const std::vector<TrackletId>& tracklets) const;
  std::pair<double, double> span_of(const Person& person) const {
    return span_of(person.tracklets.get());
  }

  // The person's number, and their name if they have one. Before linking they are titled as
  // tracklets or tracks.
  QString title_of(const Person& person) const;

  bool shows(Layer layer) const { return !hidden_layers_[static_cast<std::size_t>(layer)]; }
  void set_shown(Layer layer, bool shown);
  const PeopleFilter& filter() const { return filter_; }
  void set_filter(const QString& text);
  // These apply the filter, but a person who is selected or asked about is always drawn.
  bool is_listed(const Person& person) const { return filter_.passes(person, document_.scene()); }
  std::vector<const Person*> listed_people() const;
  std::vector<const Person*> drawn_people(double time_s) const;
  // Indices of the marks to draw, ascending. If somebody is selected, only their marks, and with
  // `of_all_times` not only the recent ones.
  std::vector<int> drawn_marks(double time_s, bool of_all_times) const;

  const Selection& selection() const { return selection_; }
  // Each also brings the clock to a moment at which the thing can be seen.
  void select_person(PersonId id);
  void select_tracklet(TrackletId id, bool in_its_camera = true);
  void select_mark(int index);
  // Selects whoever is there, or else the place itself.
  void go_to(const Anchor& place);
  // Also closes the open question.
  void clear_selection();
  void step_person(int by);
  // Among the selected person's marks, or else among all.
  void step_mark(int by);

  // Empty at the earlier stages.
  const Queue& queue() const { return question_queue_.queue(); }
  const QuestionQueue& question_queue() const { return question_queue_; }
  // Null while none is open. Once it is answered, the one that takes its place in the queue opens.
  const Question* question() const { return asked_ ? &queue().questions[*asked_] : nullptr; }
  // Leaves out the questions whose answer would change no count of a line or a zone.
  void ask_only_for_counts(bool only);
  void open_question(int index);
  void step_question(int by);
  void close_question();

  // Null without labels. After a correction it is stale until `scored` is emitted.
  const Marking* marking() const { return marking_ ? &*marking_ : nullptr; }
  void go_to(const Mistake& mistake);

 Q_SIGNALS:
  void scored();
  // A large result's queue is made in the background, and so changes again after `reset`.
  void queue_changed();
  void question_changed();
  void correction_sought(floortrace::CorrectionId correction);
  void reset();
  void selection_changed();
  void stage_changed();
  void layers_changed();
  void filter_changed();

 private:
  void refresh();
  void score();
  void keep_question_open();
  bool is_drawn(const Person* person) const;
  std::optional<Spot> spot_at(const Anchor& place) const;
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
  std::bitset<7> hidden_layers_;
  PeopleFilter filter_;
  QuestionQueue question_queue_;
  std::optional<int> asked_;
  bool awaits_question_ =
      false;       // An answer has touched all that were left, and more are on their way.
  Question open_;  // A copy, to outlast the queue.
  Crops crops_;
  std::optional<Marking> marking_;
  Job staging_;
  Job scoring_;
  // Freeing a large result takes as long as copying it, so that is deferred to another thread.
  std::vector<std::shared_ptr<const Result>> discarded_;
  AfterPainting painted_;
  WorkerPool disposer_{1};
};

}  // namespace floortrace::ui
