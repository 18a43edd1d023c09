#include "core/pipeline/people.h"

#include <algorithm>

#include "core/pipeline/review.h"
#include "core/review/numbers.h"

namespace floortrace {

std::vector<Person> assemble_people(const AssociationInputs& inputs, const Result& result) {
  const Scene& scene = inputs.scene;
  const AssemblyOptions assembly = assembly_of(inputs.options);
  std::vector<std::vector<TrackletId>> groups =
      linked_groups(result.tracklets.size(), result.links);
  std::erase_if(groups,
                [&](const auto& group) { return !is_believable(group, result, scene, assembly); });
  sort_by_first_seen(groups, result, scene);

  const Coverage coverage(result.tracklets);
  std::vector<Person> people;
  for (const std::vector<TrackletId>& group : groups) {
    inputs.monitor.report(
        {Stage::fill, "", static_cast<double>(people.size()) / static_cast<double>(groups.size())});
    people.push_back(assemble_person(group, result, coverage, scene, assembly));
    people.back().id = PersonId{static_cast<int>(people.size())};
  }
  return people;
}

}  // namespace floortrace
