#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/detection/manifest.h"

namespace floortrace {

// The models that users choose from: one edition for each name, the installed one if there is any.
std::vector<KnownModel> listed_models(const std::filesystem::path& models_folder);

// The names of the default models that can be downloaded, and are missing, damaged or stand-ins.
std::vector<std::string> lacking_models(const std::filesystem::path& models_folder);

// Installs the model of that name from weights in `from`, a folder or a file; or, if that is empty,
// from its makers' page on Hugging Face, or on HF_ENDPOINT. Nothing is downloaded that could not be
// converted. The hash is checked before anything loads the weights, and a failure leaves what was
// installed as it was. Throws Error.
KnownModel fetch_model(const std::filesystem::path& models_folder, const std::string& name,
                       const std::filesystem::path& from, const Monitor& monitor);

}  // namespace floortrace
