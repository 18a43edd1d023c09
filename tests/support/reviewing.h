#pragma once

#include <string>

#include "core/pipeline/review.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {

// Who has a box at the place; none if nobody has.
std::optional<PersonId> person_at(const Result& result, const Anchor& place);

// Everything that `export` writes of it, as `mot` and as `csv`.
std::string exported(const Scene& scene, const Result& result);

Review review_of(const Site& site, const Options& options = quick_options());
std::vector<int> numbers_in(const Result& result);
Anchor box_of(const Review& review, int person, double time_s, std::optional<CameraId> camera = {});
int number_at(const Review& review, const Anchor& place);

// What the edit throws, if anything.
template <typename Edit>
std::optional<Refusal> refusal_of(Edit edit) {
  try {
    edit();
  } catch (const Refusal& refusal) {
    return refusal;
  }
  return std::nullopt;
}

}  // namespace floortrace::testing
