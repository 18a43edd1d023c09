#pragma once

#include <filesystem>
#include <vector>

#include "core/detection/environment.h"
#include "core/papers/training/trainer.h"
#include "core/store/project.h"

namespace floortrace {

// The crops of labelled folders are embedded once, and kept in this project of no cameras.
Project training_cache(const std::filesystem::path& file = {});

// From labelled folders and from projects. The best weights so far are written to `output` at each
// checkpoint, so a training that is stopped can be taken up from there.
Training train_from(NetworkKind kind, const std::vector<std::filesystem::path>& inputs,
                    const std::filesystem::path& output, const TrainingOptions& options,
                    const Environment& environment, const Monitor& monitor = {});

}  // namespace floortrace
