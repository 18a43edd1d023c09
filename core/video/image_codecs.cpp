#include "core/video/image_codecs.h"

#include "core/base/module.h"

namespace floortrace {

const ImageCodecs& image_codecs() {
  static const ImageCodecs* const kLoaded = reinterpret_cast<decltype(&floortrace_image_codecs)>(
      load_module("images", "floortrace_image_codecs"))();
  return *kLoaded;
}

}  // namespace floortrace
