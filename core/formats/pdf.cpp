#include "core/formats/pdf.h"

#include <algorithm>
#include <memory>
#include <mutex>

#include <poppler-document.h>
#include <poppler-page-renderer.h>
#include <poppler-page.h>

#include "core/base/files.h"
#include "core/video/image_codecs.h"

namespace floortrace {

std::string png_of_pdf(const std::filesystem::path& file, const Monitor& monitor) {
  constexpr double kPointsAnInch = 72;
  static std::once_flag silenced;
  std::call_once(silenced, [] {
    poppler::set_debug_error_function([](const std::string&, void*) {}, nullptr);
  });

  const std::string bytes = read_file(file);
  const std::unique_ptr<poppler::document> document(
      poppler::document::load_from_raw_data(bytes.data(), static_cast<int>(bytes.size())));
  if (document && document->is_locked())
    throw FileError(file, worded("is locked with a password; save a copy without one"));
  const std::unique_ptr<poppler::page> page(
      document && document->pages() > 0 ? document->create_page(0) : nullptr);
  const double side_points =
      page ? std::max(page->page_rect().width(), page->page_rect().height()) : 0;
  poppler::page_renderer renderer;
  renderer.set_render_hints(poppler::page_renderer::antialiasing |
                            poppler::page_renderer::text_antialiasing);
  renderer.set_image_format(poppler::image::format_bgr24);
  const double dots_an_inch = kDrawnSidePx * kPointsAnInch / side_points;
  poppler::image image = side_points > 0
                             ? renderer.render_page(page.get(), dots_an_inch, dots_an_inch)
                             : poppler::image();
  if (!image.is_valid()) throw FileError(file, worded("is not a PDF, or is truncated or damaged"));
  if (document->pages() > 1)
    monitor.notice(
        worded("{}: has {} pages; the first is the plan", file.string(), document->pages()));

  const std::vector<std::uint8_t> png = image_codecs().encode(
      ".png", cv::Mat(image.height(), image.width(), CV_8UC3, image.data(), image.bytes_per_row()));
  return {png.begin(), png.end()};
}

}  // namespace floortrace
