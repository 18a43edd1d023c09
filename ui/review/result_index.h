#pragma once

#include <memory>
#include <span>
#include <vector>

#include "ui/painting/marks.h"

namespace floortrace::ui {

// A result with its marks, indexed by person and by time. A long recording has too many to scan for
// each picture.
class ResultIndex {
 public:
  // After a correction, entries that it has not touched are kept from the result before.
  void adopt(std::shared_ptr<const Result> result, const Scene& scene, bool is_correction);

  const std::shared_ptr<const Result>& result() const { return result_; }
  const std::vector<Mark>& marks() const { return marks_; }
  // Null if there is none.
  const Person* holder(TrackletId tracklet) const;

  // Both return indices into `marks()`, ascending.
  std::span<const int> marks_on(const Person& person) const;
  std::vector<int> recent_marks(double now_s, double trail_s) const;
  // All who have a box or a position then, and maybe a few more. By id.
  std::vector<const Person*> people_about(double time_s) const;

 private:
  void sort_marks_by_person();
  void find_stays(const Result& known, const Scene& scene);

  std::shared_ptr<const Result> result_ = std::make_shared<const Result>();
  std::vector<int> holders_;
  std::vector<std::pair<double, double>> stays_s_;  // By index among the people.
  std::vector<Mark> marks_;
  std::vector<int> marks_by_person_;
  // Offsets into `marks_by_person_`: one for each person, and the end.
  std::vector<int> first_marks_;
  double longest_mark_s_ = 0;
};

}  // namespace floortrace::ui
