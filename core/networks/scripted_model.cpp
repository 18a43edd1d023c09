#include "core/networks/scripted_model.h"

#include "core/base/error.h"
#include "core/networks/backend.h"

namespace floortrace {

std::unique_ptr<ScriptedModel> load_scripted_model(const std::filesystem::path& file,
                                                   const Feeding& feeding, Device device) {
  const Backend& torch = backend();
  try {
    return torch.load_scripted_model(file, feeding, device);
  } catch (const std::exception& error) {
    // A trace of LibTorch's own calls follows the first line.
    const std::string_view text = error.what();
    throw FileError(file, worded("cannot be loaded: {}", text.substr(0, text.find('\n'))));
  }
}

}  // namespace floortrace
