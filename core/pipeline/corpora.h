#pragma once

#include <filesystem>
#include <functional>

#include "core/base/monitor.h"
#include "core/detection/environment.h"
#include "core/papers/training/corpus.h"
#include "core/store/project.h"

// Where a corpus comes from. Both `add` functions add to one that is not yet finished. All throw
// Error.
namespace floortrace {

struct CorpusNeeds {
  bool embeddings = false;
  bool poses = false;
};

CorpusNeeds needs_of(NetworkKind kind);

// Adds each labelled person of a camera or scene folder, in the frames where they are visible.
// `leaves_out` gets a camera's name and a label's id, and may exclude that track.
void add_labelled(Corpus& corpus, const std::filesystem::path& folder, CorpusNeeds needs,
                  const Environment& environment, Cache cache, const Monitor& monitor,
                  const std::function<bool(const std::string&, int)>& leaves_out = {});

// A project's result, upright, with the embeddings and poses that a stored result lacks.
struct DescribedResult {
  Scene scene;
  Result result;
  std::vector<CameraMotion> motion;  // By camera, in the scene's order.
  std::string embedder;              // Empty if the embeddings are not all of one kind.
};
// With no `needs`, only the boxes that the run embedded have embeddings.
DescribedResult described_result(Project& project, CorpusNeeds needs,
                                 const Environment& environment, const Monitor& monitor);

// The people of the project's result as corrected, in the stretches where the tracker had no doubt.
// It reads no labels.
void add_found_people(Corpus& corpus, Project& project, CorpusNeeds needs,
                      const Environment& environment, const Monitor& monitor);

}  // namespace floortrace
