#include "core/appearance/look_space.h"

#include <algorithm>
#include <map>

#include <Eigen/Core>
#include <Eigen/Eigenvalues>
#include <Eigen/QR>

namespace floortrace {
namespace {

using Eigen::MatrixXf;
using Eigen::VectorXf;

// More would only take time.
constexpr std::size_t kEnoughLooks = 4000;

Eigen::Map<const VectorXf> vector_of(const std::vector<float>& values) {
  return {values.data(), std::ssize(values)};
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
  const Eigen::Index count = std::min({Eigen::Index{kMostLookAxes}, looks.rows(), looks.cols()});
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

Look look_of(const LookModel& model, CameraId camera, const LookSample& look_sample) {
  const Light* light = light_at(model, camera, look_sample.frame);
  if (light == nullptr || look_sample.look.sum.size() != light->centre.size()) return {};
  const VectorXf centred = mean_of(look_sample.look) - vector_of(light->centre);
  std::vector<float> along(model.axes.size());
  for (std::size_t i = 0; i < along.size(); ++i) along[i] = vector_of(model.axes[i]).dot(centred);
  along = unit_vector(std::move(along));
  return along.empty() ? Look() : Look{std::move(along), 1, 1};
}

Look look_of(const LookModel& model, CameraId camera, std::span<const LookSample> look_samples) {
  Look look;
  for (const LookSample& each : look_samples) look.add(look_of(model, camera, each));
  return look;
}

}  // namespace floortrace
