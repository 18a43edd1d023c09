#pragma once

#include <filesystem>
#include <functional>

#include "core/base/monitor.h"
#include "core/learning/corpus.h"
#include "core/observation/environment.h"
#include "core/store/project.h"

// Where a corpus comes from. Both add to one that is not yet finished, and throw Error.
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

// The stretches of the project's result in which the tracker had no doubt, each taken for a person
// of its own unless corrections say more. It reads no labels.
void add_sure_tracklets(Corpus& corpus, Project& project, CorpusNeeds needs,
                        const Environment& environment, const Monitor& monitor);

}  // namespace floortrace
