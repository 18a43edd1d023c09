#include <algorithm>
#include <map>

#include <Eigen/Core>
#include <Eigen/Eigenvalues>
#include <Eigen/QR>

#include "core/identity/looks.h"

namespace floortrace {
namespace {

using Eigen::MatrixXf;
using Eigen::VectorXf;

constexpr Eigen::Index kMostAxes = 96;
// More would only take time.
constexpr std::size_t kEnoughLooks = 4000;

VectorXf vector_of(const std::vector<float>& values) {
  return Eigen::Map<const VectorXf>(values.data(), std::ssize(values));
}

VectorXf mean_of(const Look& look) {
  return vector_of(look.sum) / static_cast<float>(look.count);
}

// The size of embedding that most looks have. Cameras may have come with other kinds.
std::size_t usual_size(const std::vector<Segment>& segments) {
  std::map<std::size_t, int> counts;
  for (const Segment& segment : segments) {
    for (const Glimpse& glimpse : segment.tracklet.glimpses) ++counts[glimpse.look.sum.size()];
  }
  const auto most = std::ranges::max_element(counts, {}, [](auto& each) { return each.second; });
  return most == counts.end() ? 0 : most->first;
}

// With few people a camera's mean is mostly who they were, so it is shrunk towards that of all.
std::map<CameraId, std::vector<float>> camera_centres(const std::vector<Segment>& segments,
                                                      const Partition& partition,
                                                      std::size_t size) {
  constexpr float kPeopleForHalfTrust = 3;
  std::map<std::pair<CameraId, int>, Look> by_person;
  for (const Segment& segment : segments) {
    for (const Glimpse& glimpse : segment.tracklet.glimpses) {
      if (glimpse.look.sum.size() == size)
        by_person[{segment.camera(), partition.cluster_of(segment)}].add(glimpse.look);
    }
  }
  struct Sum {
    VectorXf looks;
    float weight = 0;
  };
  const Sum none{VectorXf::Zero(static_cast<Eigen::Index>(size))};
  Sum all = none;
  std::map<CameraId, Sum> by_camera;
  for (const auto& [key, look] : by_person) {
    // Somebody who stays for long is still one person.
    const float weight = static_cast<float>(look.count) / static_cast<float>(look.count + 3);
    for (Sum* sum : {&all, &by_camera.try_emplace(key.first, none).first->second}) {
      sum->looks += weight * mean_of(look);
      sum->weight += weight;
    }
  }
  std::map<CameraId, std::vector<float>> centres;
  for (const auto& [camera, sum] : by_camera) {
    const VectorXf centre = (sum.looks + kPeopleForHalfTrust * all.looks / all.weight) /
                            (sum.weight + kPeopleForHalfTrust);
    centres[camera].assign(centre.begin(), centre.end());
  }
  return centres;
}

// Looks less their camera's centre, one a column, with those of a cluster side by side.
struct LookSamples {
  MatrixXf looks;
  std::vector<Eigen::Index> cluster_sizes;
};

LookSamples sample_looks(const Partition& partition, const LookModel& model, std::size_t size) {
  constexpr std::size_t kMostOfOnePerson = 200;
  std::vector<std::vector<std::pair<const Look*, CameraId>>> by_cluster;
  std::size_t count = 0;
  for (int cluster = 0; cluster < partition.size(); ++cluster) {
    std::vector<std::pair<const Look*, CameraId>> own;
    for (const Segment* member : partition[cluster].members()) {
      for (const Glimpse& glimpse : member->tracklet.glimpses) {
        if (glimpse.look.sum.size() == size) own.emplace_back(&glimpse.look, member->camera());
      }
    }
    count += std::min(own.size(), kMostOfOnePerson);
    if (!own.empty()) by_cluster.push_back(std::move(own));
  }
  std::vector<VectorXf> columns;
  LookSamples samples;
  for (std::size_t i = 0; i < by_cluster.size(); i += 1 + count / kEnoughLooks) {
    const std::size_t taken = std::min(by_cluster[i].size(), kMostOfOnePerson);
    for (std::size_t k = 0; k < taken; ++k) {
      const auto [look, camera] = by_cluster[i][k * by_cluster[i].size() / taken];
      columns.emplace_back(mean_of(*look) - vector_of(model.centres.at(camera)));
    }
    samples.cluster_sizes.push_back(static_cast<Eigen::Index>(taken));
  }
  samples.looks.resize(static_cast<Eigen::Index>(size), std::ssize(columns));
  for (Eigen::Index i = 0; i < std::ssize(columns); ++i) samples.looks.col(i) = columns[i];
  return samples;
}

// Orthonormal columns that span most of the looks' variance, by subspace iteration: a whole
// decomposition of long embeddings would take longer than all the rest.
MatrixXf principal_subspace(const MatrixXf& looks) {
  const Eigen::Index count = std::min({kMostAxes, looks.rows(), looks.cols()});
  if (count == looks.rows()) return MatrixXf::Identity(count, count);
  MatrixXf basis(looks.rows(), count);
  for (Eigen::Index i = 0; i < count; ++i) basis.col(i) = looks.col(i * looks.cols() / count);
  for (int round = 0; round < 2; ++round) {
    basis = looks * (looks.transpose() * basis);
    basis = Eigen::HouseholderQR<MatrixXf>(basis).householderQ() *
            MatrixXf::Identity(looks.rows(), count);
  }
  return basis;
}

}  // namespace

LookModel learn_look_space(const std::vector<Segment>& segments, const Partition& partition) {
  const std::size_t size = usual_size(segments);
  if (size == 0) return {};
  LookModel model{.centres = camera_centres(segments, partition, size)};
  const LookSamples samples = sample_looks(partition, model, size);
  const MatrixXf basis = principal_subspace(samples.looks);

  MatrixXf deviations = basis.transpose() * samples.looks;
  Eigen::Index first = 0;
  for (const Eigen::Index count : samples.cluster_sizes) {
    const VectorXf mean = deviations.middleCols(first, count).rowwise().mean();
    deviations.middleCols(first, count).colwise() -= mean;
    first += count;
  }
  const Eigen::SelfAdjointEigenSolver<MatrixXf> within(deviations * deviations.transpose());
  // The fewer the looks, the more their spread is taken to be the same in every direction.
  const auto freedom = static_cast<float>(first - std::ssize(samples.cluster_sizes) + 1);
  const float shrinkage = 1.5F * (1 + static_cast<float>(basis.cols()) / freedom);
  const float even_spread = shrinkage * within.eigenvalues().mean() + 1e-6F;
  for (Eigen::Index i = 0; i < basis.cols(); ++i) {
    const VectorXf axis = basis * within.eigenvectors().col(i) /
                          std::sqrt(std::max(0.0F, within.eigenvalues()[i]) + even_spread);
    model.axes.emplace_back(axis.begin(), axis.end());
  }
  return model;
}

LookSum look_of(const LookModel& model, CameraId camera, const Glimpse& glimpse) {
  const auto centre = model.centres.find(camera);
  if (centre == model.centres.end() || glimpse.look.sum.size() != centre->second.size()) return {};
  const VectorXf centred = mean_of(glimpse.look) - vector_of(centre->second);
  const std::vector<float> values(centred.begin(), centred.end());
  std::vector<float> along(model.axes.size());
  for (std::size_t i = 0; i < along.size(); ++i)
    along[i] = static_cast<float>(product_of(model.axes[i], values));
  along = unit_vector(std::move(along));
  return along.empty() ? LookSum() : LookSum{std::move(along), 1, 1};
}

void describe_segments(std::vector<Segment>& segments, const LookModel& model) {
  // The looks of one tracklet share a view and a light, so each further one says less.
  constexpr double kSharing = 0.1;
  for (Segment& segment : segments) {
    LookSum& look = segment.look = {};
    for (const Glimpse& glimpse : segment.tracklet.glimpses)
      look.add(look_of(model, segment.camera(), glimpse));
    const double worth = 1 / (1 + kSharing * (look.looks - 1));
    for (float& value : look.sum) value *= static_cast<float>(worth);
    look.count *= worth;
  }
}

}  // namespace floortrace
