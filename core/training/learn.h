#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/detection/environment.h"
#include "core/learning/trainer.h"
#include "core/store/project.h"

namespace floortrace {

// The crops of labelled folders are embedded once, and kept in this project of no cameras.
Project training_cache(const std::filesystem::path& file = {});

// From labelled folders and from projects. The best weights so far are written to `output` at each
// checkpoint, so a training that is stopped can be taken up from there.
Training train_from(NetworkKind kind, const std::vector<std::filesystem::path>& inputs,
                    const std::filesystem::path& output, const TrainingOptions& options,
                    const Environment& environment, const Monitor& monitor = {});

struct SiteLesson {
  NetworkKind kind = NetworkKind::appearance;
  bool is_kept = false;
  std::string report;
};

// Adapts the appearance, cleaving and re-connection networks to a project that has been run, from
// the people that it has found and its corrections. Each is kept in the project only if, on people
// held out, it clearly beats both the weights that it started from and the training-free rule.
// `steps` are those of each Bi-GRU; 0 for the usual.
std::vector<SiteLesson> learn_on_site(Project& project, int steps, unsigned seed,
                                      const Environment& environment, const Monitor& monitor = {});

}  // namespace floortrace
