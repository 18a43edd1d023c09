#pragma once

#include <QObject>
#include <optional>
#include <vector>

#include "ui/document/crops.h"
#include "ui/document/document.h"
#include "ui/review/marks.h"

namespace floortrace::ui {

// A mark brings a tracklet with it, and a tracklet its person.
struct Selection {
  std::optional<PersonId> person;
  std::optional<TrackletId> tracklet;
  std::optional<int> mark;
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
  const Result& result() const { return *result_; }
  const std::vector<Mark>& marks() const { return marks_; }
  // Null if there is none.
  const Person* person(std::optional<PersonId> id) const;
  std::optional<PersonId> owner(TrackletId tracklet) const { return owners_[number_of(tracklet)]; }
  // The scene times of a tracklet's, or a person's, first and last box.
  std::pair<double, double> span_of(const Tracklet& tracklet) const;
  std::pair<double, double> span_of(const Person& person) const;

  const Selection& selection() const { return selection_; }
  // Each also brings the clock to a moment at which the thing can be seen.
  void select_person(PersonId id);
  void select_tracklet(TrackletId id);
  void select_mark(int index);
  void clear_selection() { select({}); }
  void step_person(int by);
  // Among the selected person's marks, or else among all.
  void step_mark(int by);

 Q_SIGNALS:
  void reset();
  void selection_changed();

 private:
  void refresh();
  void show(std::shared_ptr<const Result> result);
  void select(const Selection& selection);
  void come_within(std::pair<double, double> span_s);

  Document& document_;
  Stage stage_ = Stage::fill;
  bool is_watched_ = false;
  bool is_behind_ = false;
  std::shared_ptr<const Result> result_ = std::make_shared<const Result>();
  std::vector<std::optional<PersonId>> owners_;
  std::vector<Mark> marks_;
  Selection selection_;
  Crops crops_;
  Job staging_;
};

}  // namespace floortrace::ui
