#pragma once

#include <filesystem>
#include <functional>

#include "core/base/monitor.h"
#include "core/learning/corpus.h"
#include "core/observation/environment.h"
#include "core/store/project.h"

// Where a corpus comes from. Both `add` functions add to one that is not yet finished. All throw
// Error.
namespace floortrace {

struct CorpusNeeds {
  bool embeddings = false;
  bool poses = false;
};

CorpusNeeds needs_of(NetworkKind kind);

// Each labelled person of a camera or scene folder, where they can be seen. `leaves_out` is asked
// about each by camera name and id.
void add_labelled(Corpus& corpus, const std::filesystem::path& folder, CorpusNeeds needs,
                  const Environment& environment, Cache cache, const Monitor& monitor,
                  const std::function<bool(const std::string&, int)>& leaves_out = {});

// A project's result, upright, with the embeddings and poses that a stored one has lost.
struct DescribedResult {
  Scene scene;
  Result result;
  std::vector<CameraMotion> motion;  // By camera, in the scene's order.
  std::string embedder;              // Empty if they are not of one kind.
};
// With no `needs`, only the boxes that the run embedded have embeddings.
DescribedResult described_result(Project& project, CorpusNeeds needs,
                                 const Environment& environment, const Monitor& monitor);

// The people of the project's result as corrected, in the stretches where the tracker had no doubt.
// It reads no labels.
void add_found_people(Corpus& corpus, Project& project, CorpusNeeds needs,
                      const Environment& environment, const Monitor& monitor);

}  // namespace floortrace
