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
std::size_t usual_size(const std::vector<LookGroup>& people) {
  std::map<std::size_t, int> counts;
  for (const LookGroup& person : people) {
    for (const auto& [look, camera] : person) ++counts[look->look.sum.size()];
  }
  const auto most = std::ranges::max_element(counts, {}, [](auto& each) { return each.second; });
  return most == counts.end() ? 0 : most->first;
}

// Looks less their light's centre, one a column, with those of a person side by side.
struct LookSamples {
  MatrixXf looks;
  std::vector<Eigen::Index> group_sizes;
};

LookSamples sample_looks(const std::vector<LookGroup>& people, const LookModel& model,
                         std::size_t size) {
  constexpr std::size_t kMostOfOnePerson = 200;
  std::size_t count = 0;
  for (const LookGroup& person : people) count += std::min(person.size(), kMostOfOnePerson);
  std::vector<VectorXf> columns;
  LookSamples samples;
  for (std::size_t i = 0; i < people.size(); i += 1 + count / kEnoughLooks) {
    const std::size_t taken = std::min(people[i].size(), kMostOfOnePerson);
    for (std::size_t k = 0; k < taken; ++k) {
      const auto [look, camera] = people[i][k * people[i].size() / taken];
      columns.emplace_back(mean_of(look->look) -
                           vector_of(light_at(model, camera, look->frame)->centre));
    }
    samples.group_sizes.push_back(static_cast<Eigen::Index>(taken));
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

LookModel learn_look_space(std::vector<LookGroup> people) {
  const std::size_t size = usual_size(people);
  if (size == 0) return {};
  for (LookGroup& person : people)
    std::erase_if(person, [size](const auto& seen) { return seen.first->look.sum.size() != size; });
  std::erase_if(people, [](const LookGroup& person) { return person.empty(); });
  LookModel model{.lights = learn_lights(people, size)};
  const LookSamples samples = sample_looks(people, model, size);
  const MatrixXf basis = principal_subspace(samples.looks);

  MatrixXf deviations = basis.transpose() * samples.looks;
  Eigen::Index first = 0;
  for (const Eigen::Index count : samples.group_sizes) {
    const VectorXf mean = deviations.middleCols(first, count).rowwise().mean();
    deviations.middleCols(first, count).colwise() -= mean;
    first += count;
  }
  const Eigen::SelfAdjointEigenSolver<MatrixXf> within(deviations * deviations.transpose());
  // Shrink the covariance towards a sphere, the more so the fewer the looks.
  const auto freedom = static_cast<float>(first - std::ssize(samples.group_sizes) + 1);
  const float shrinkage = 1.5F * (1 + static_cast<float>(basis.cols()) / freedom);
  const float even_spread = shrinkage * within.eigenvalues().mean() + 1e-6F;
  for (Eigen::Index i = 0; i < basis.cols(); ++i) {
    const VectorXf axis = basis * within.eigenvectors().col(i) /
                          std::sqrt(std::max(0.0F, within.eigenvalues()[i]) + even_spread);
    model.axes.emplace_back(axis.begin(), axis.end());
  }
  return model;
}

LookModel learn_look_space(const Partition& partition) {
  std::vector<LookGroup> people(partition.size());
  for (int cluster = 0; cluster < partition.size(); ++cluster) {
    for (const Segment* member : partition[cluster].members()) {
      for (const LookSample& look_sample : member->tracklet.look_samples)
        people[cluster].emplace_back(&look_sample, member->camera());
    }
  }
  return learn_look_space(std::move(people));
}

LookSum look_of(const LookModel& model, CameraId camera, const LookSample& look_sample) {
  const Light* light = light_at(model, camera, look_sample.frame);
  if (light == nullptr || look_sample.look.sum.size() != light->centre.size()) return {};
  const VectorXf centred = mean_of(look_sample.look) - vector_of(light->centre);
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
    for (const LookSample& look_sample : segment.tracklet.look_samples)
      look.add(look_of(model, segment.camera(), look_sample));
    const double worth = 1 / (1 + kSharing * (look.looks - 1));
    for (float& value : look.sum) value *= static_cast<float>(worth);
    look.count *= worth;
  }
}

}  // namespace floortrace
