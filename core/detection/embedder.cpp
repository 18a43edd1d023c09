#include "core/detection/embedder.h"

#include <opencv2/imgproc.hpp>

namespace floortrace {

Embedder::Embedder(const ModelSpec& model, const Hardware& hardware)
    : input_(model.size), engine_(Engine::load(model, hardware)) {}

std::vector<EmbeddingHandle> Embedder::embed(const std::vector<cv::Mat>& crops) const {
  std::vector<cv::Mat> inputs(crops.size());
  for (std::size_t i = 0; i < crops.size(); ++i) inputs[i] = fitted_to(crops[i], input_);
  std::vector<EmbeddingHandle> embeddings;
  for (ModelOutputs& outputs : engine_->run(inputs))
    embeddings.push_back(make_embedding(std::move(outputs.front().values)));
  return embeddings;
}

cv::Mat fitted_to(const cv::Mat& crop, PictureSize input) {
  cv::Mat fitted;
  cv::resize(crop, fitted, {input.width, input.height}, 0, 0,
             crop.rows > input.height ? cv::INTER_AREA : cv::INTER_LINEAR);
  return fitted;
}

cv::Mat crop_of(const cv::Mat& picture, const Box& box) {
  const Box inside = clipped(box, {picture.cols, picture.rows});
  const cv::Rect area(cv::Point(cvRound(inside.left), cvRound(inside.top)),
                      cv::Point(cvRound(inside.right()), cvRound(inside.bottom())));
  return area.empty() ? cv::Mat() : picture(area).clone();
}

}  // namespace floortrace
