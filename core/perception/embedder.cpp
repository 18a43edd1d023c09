#include "core/perception/embedder.h"

#include <opencv2/imgproc.hpp>

namespace floortrace {

Embedder::Embedder(const ModelSpec& model, const Hardware& hardware)
    : input_(model.size), engine_(model, model.size, hardware) {}

EmbeddingHandle Embedder::embed(const cv::Mat& crop) const {
  if (crop.empty()) return nullptr;
  cv::Mat input;
  cv::resize(crop, input, {input_.width, input_.height}, 0, 0,
             crop.rows > input_.height ? cv::INTER_AREA : cv::INTER_LINEAR);
  return make_embedding(engine_.run(input).front().values);
}

cv::Mat crop_of(const cv::Mat& picture, const Box& box) {
  const Box inside = clipped(box, {picture.cols, picture.rows});
  const cv::Rect area(cv::Point(cvRound(inside.left), cvRound(inside.top)),
                      cv::Point(cvRound(inside.right()), cvRound(inside.bottom())));
  return area.empty() ? cv::Mat() : picture(area).clone();
}

}  // namespace floortrace
