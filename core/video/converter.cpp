#include "core/video/converter.h"

extern "C" {
#include <libavutil/opt.h>
#include <libavutil/pixdesc.h>
}

#include "core/base/error.h"

namespace floortrace {

void Converter::prepare_scaler(const AVFrame& frame, PictureSize size) {
  const Conversion wanted{frame.width,      frame.height,      frame.format,
                          frame.colorspace, frame.color_range, size};
  if (conversion_ == wanted) return;
  conversion_.reset();
  scaler_.reset(sws_getContext(frame.width, frame.height, static_cast<AVPixelFormat>(frame.format),
                               size.width, size.height, AV_PIX_FMT_BGR24, SWS_BILINEAR, nullptr,
                               nullptr, nullptr));
  if (!scaler_) throw FileError(file_, worded("its pixel format cannot be converted"));
  // The scaler has taken the range from the pixel format, if that tells it.
  std::int64_t is_full_range = 0;
  av_opt_get_int(scaler_.get(), "src_range", 0, &is_full_range);
  const int* colours = sws_getCoefficients(frame.colorspace);
  sws_setColorspaceDetails(scaler_.get(), colours,
                           is_full_range != 0 || frame.color_range == AVCOL_RANGE_JPEG ? 1 : 0,
                           colours, 1, 0, 1 << 16, 1 << 16);
  conversion_ = wanted;
}

cv::Mat Converter::bgr_of(const AVFrame& frame, PictureSize size) {
  const std::lock_guard lock(mutex_);
  prepare_scaler(frame, size);
  // The scaler works in blocks of pixels, and writes beyond the end of a row that is not whole
  // ones.
  const cv::Mat padded(size.height + 1, FFALIGN(size.width, 64), CV_8UC3);
  const std::array<std::uint8_t*, 4> planes{padded.data};
  const std::array<int, 4> strides{static_cast<int>(padded.step)};
  sws_scale(scaler_.get(), frame.data, frame.linesize, 0, frame.height, planes.data(),
            strides.data());
  return padded(cv::Rect(0, 0, size.width, size.height));
}

cv::Mat luma_of(const AVFrame& frame) {
  const AVPixFmtDescriptor* format = av_pix_fmt_desc_get(static_cast<AVPixelFormat>(frame.format));
  const bool is_planar_yuv =
      format != nullptr &&
      (format->flags & (AV_PIX_FMT_FLAG_PLANAR | AV_PIX_FMT_FLAG_RGB)) == AV_PIX_FMT_FLAG_PLANAR;
  if (!is_planar_yuv || format->comp[0].depth != 8 || frame.linesize[0] < frame.width) return {};
  return {frame.height, frame.width, CV_8U, frame.data[0],
          static_cast<std::size_t>(frame.linesize[0])};
}

}  // namespace floortrace
