#pragma once

#include <memory>
#include <span>
#include <vector>

#include "ui/painting/marks.h"

namespace floortrace::ui {

// A result with its marks, and ways to the few of them that a view needs: a long recording has too
// many to go through for each picture.
class ResultIndex {
 public:
  // After a correction, what it has not touched is kept from the result before.
  void adopt(std::shared_ptr<const Result> result, const Scene& scene, bool is_correction);

  const std::shared_ptr<const Result>& result() const { return result_; }
  const std::vector<Mark>& marks() const { return marks_; }
  // Null if there is none.
  const Person* holder(TrackletId tracklet) const;

  // Places in `marks`, ascending.
  std::span<const int> marks_on(const Person& person) const;
  std::vector<int> recent_marks(double now_s, double trail_s) const;
  // All who have a box or a position then, and maybe a few more. By id.
  std::vector<const Person*> people_about(double time_s) const;

 private:
  void sort_marks_by_person();
  void find_stays(const Result& known, const Scene& scene);

  std::shared_ptr<const Result> result_ = std::make_shared<const Result>();
  std::vector<int> holders_;
  std::vector<std::pair<double, double>> stays_s_;  // By place among the people.
  std::vector<Mark> marks_;
  std::vector<int> marks_by_person_;
  std::vector<int> first_marks_;  // Where each person's begin in that, and the last one's end.
  double longest_mark_s_ = 0;
};

}  // namespace floortrace::ui
