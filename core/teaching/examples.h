#pragma once

#include <random>

#include "core/networks/conv_net.h"
#include "core/teaching/material.h"

namespace floortrace {

// Makes ever new training examples: crops of the pictures at about the scale of the search, turned,
// mirrored and recoloured, some with marked people pasted in.
class Examples {
 public:
  // The camera and the plan must outlive it.
  Examples(const Camera& camera, const SearchPlan& plan, bool is_from_above, unsigned seed);

  // `weight` is how often it is drawn, beside the others.
  void add(const MarkedPicture& picture, double weight);
  int side_px() const { return side_px_; }
  ConvBatch next_batch();

 private:
  // A marked person whom nobody else overlaps.
  struct Cutout {
    cv::Mat picture;
    Box box;
  };
  struct Crop;

  double between(double least, double most);
  bool happens(double chance) { return between(0, 1) < chance; }
  template <typename Item>
  const Item& any_of(const std::vector<Item>& items) {
    return items[std::uniform_int_distribution<std::size_t>(0, items.size() - 1)(random_)];
  }

  Pixel place_in(const MarkedPicture& source);
  // A map that takes the `place` in a picture `to` a place in the crop.
  Affine random_view(Pixel place, double scale, Pixel to);
  Crop next_crop();
  void paste_somebody(Crop& crop);
  void recolour(cv::Mat& picture);

  const Camera& camera_;
  const SearchPlan& plan_;
  bool is_from_above_;
  int side_px_;
  std::mt19937 random_;
  std::vector<MarkedPicture> pictures_;
  std::vector<double> weights_;
  std::vector<Cutout> cutouts_;
};

}  // namespace floortrace
