#include "core/detection/openvino_graph.h"

#include <map>

#include <openvino/op/add.hpp>
#include <openvino/op/concat.hpp>
#include <openvino/op/constant.hpp>
#include <openvino/op/convolution.hpp>
#include <openvino/op/interpolate.hpp>
#include <openvino/op/max_pool.hpp>
#include <openvino/op/slice.hpp>
#include <openvino/op/swish.hpp>
#include <openvino/pass/constant_folding.hpp>

namespace floortrace {
namespace {

using Port = ov::Output<ov::Node>;
using Kind = ConvLayer::Kind;
using ov::op::v0::Constant;

// Any size would do. With a fixed one, all that works out shapes folds away.
constexpr std::size_t kTrialSidePx = 256;

struct UnknownLayer : std::exception {};

bool is_a(const ov::Node* node, std::string_view type) {
  return node->get_type_name() == type;
}

template <typename Number>
std::vector<Number> constant_at(const Port& port) {
  const auto* constant = ov::as_type<Constant>(port.get_node());
  if (constant == nullptr) throw UnknownLayer();
  return constant->cast_vector<Number>();
}

// In pixels of the picture; 0 for what is no map of it.
std::size_t stride_of(const Port& port) {
  const ov::PartialShape& shape = port.get_partial_shape();
  return shape.is_static() && shape.size() == 4 && shape[2] == shape[3]
             ? kTrialSidePx / shape[3].get_length()
             : 0;
}

class GraphReader {
 public:
  int layer_of(const Port& port) {
    if (!known_.contains(port)) {
      if (stride_of(port) == 0) throw UnknownLayer();
      ConvLayer layer = read(port);
      layer.channels = static_cast<int>(port.get_shape()[1]);
      known_[port] = static_cast<int>(layers_.size());
      layers_.push_back(std::move(layer));
    }
    return known_.at(port);
  }

  std::vector<ConvLayer> take_layers() { return std::move(layers_); }

 private:
  ConvLayer read(const Port& port) {
    const ov::Node* node = port.get_node();
    if (is_a(node, "Parameter")) return {Kind::picture};
    if (is_a(node, "Add") && is_a(node->get_input_node_ptr(0), "Convolution"))
      return read_convolution(*node);
    if (is_a(node, "Multiply") && is_a(node->get_input_node_ptr(1), "Sigmoid") &&
        node->get_input_node_ptr(1)->input_value(0) == node->input_value(0))
      return {Kind::silu, {layer_of(node->input_value(0))}};
    if (is_a(node, "Swish")) return {Kind::silu, {layer_of(node->input_value(0))}};
    if (is_a(node, "Add") || is_a(node, "Concat")) {
      ConvLayer layer{is_a(node, "Add") ? Kind::add : Kind::concatenate};
      for (const Port& input : node->input_values()) layer.inputs.push_back(layer_of(input));
      return layer;
    }
    if (node->get_input_size() == 0) throw UnknownLayer();
    ConvLayer layer{.inputs = {layer_of(node->input_value(0))}};
    const std::size_t stride_before = stride_of(node->input_value(0));
    if (const auto* pool = dynamic_cast<const ov::op::util::MaxPoolBase*>(node)) {
      layer.kind = Kind::max_pool;
      layer.side = static_cast<int>(pool->get_kernel()[0]);
      layer.stride = static_cast<int>(pool->get_strides()[0]);
    } else if (is_a(node, "Interpolate") && stride_before == 2 * stride_of(port)) {
      layer.kind = Kind::upsample;
    } else if (is_a(node, "Slice") && stride_before == stride_of(port)) {
      layer.kind = Kind::slice;
      layer.first_channel = constant_at<int>(node->input_value(1)).at(0);
    } else if (is_a(node, "VariadicSplit") || is_a(node, "Split")) {
      layer.kind = Kind::slice;
      for (std::size_t i = 0; i < port.get_index(); ++i)
        layer.first_channel += static_cast<int>(node->get_output_shape(i)[1]);
    } else {
      throw UnknownLayer();
    }
    return layer;
  }

  ConvLayer read_convolution(const ov::Node& with_biases) {
    const ov::Node* node = with_biases.get_input_node_ptr(0);
    return {.kind = Kind::convolution,
            .inputs = {layer_of(node->input_value(0))},
            .side = static_cast<int>(node->get_input_shape(1).back()),
            .stride = static_cast<int>(stride_of(with_biases.input_value(0)) /
                                       stride_of(node->input_value(0))),
            .weights = constant_at<float>(node->input_value(1)),
            .biases = constant_at<float>(with_biases.input_value(1))};
  }

  std::map<Port, int> known_;
  std::vector<ConvLayer> layers_;
};

template <typename Operation, typename... Arguments>
Port made(const Arguments&... arguments) {
  return std::make_shared<Operation>(arguments...)->output(0);
}

Port whole_numbers(const std::vector<int>& values) {
  return Constant::create(ov::element::i64, {values.size()}, values);
}

Port convolution_of(const ConvLayer& layer, const Port& input) {
  const std::size_t side = layer.side;
  const std::size_t channels = layer.channels;
  const ov::Shape kernel{channels, layer.weights.size() / (channels * side * side), side, side};
  const ov::CoordinateDiff padding(2, layer.side / 2);
  const Port sums = made<ov::op::v1::Convolution>(
      input, Constant::create(ov::element::f32, kernel, layer.weights),
      ov::Strides(2, layer.stride), padding, padding, ov::Strides(2, 1));
  return made<ov::op::v1::Add>(
      sums, Constant::create(ov::element::f32, {1, channels, 1, 1}, layer.biases));
}

Port upsampled(const Port& input) {
  using Interpolate = ov::op::v11::Interpolate;
  Interpolate::InterpolateAttrs nearest;
  nearest.mode = Interpolate::InterpolateMode::NEAREST;
  nearest.shape_calculation_mode = Interpolate::ShapeCalcMode::SCALES;
  nearest.coordinate_transformation_mode = Interpolate::CoordinateTransformMode::ASYMMETRIC;
  nearest.nearest_mode = Interpolate::NearestMode::FLOOR;
  return made<Interpolate>(input, Constant::create(ov::element::f32, {2}, {2, 2}),
                           whole_numbers({2, 3}), nearest);
}

Port port_of(const ConvLayer& layer, const ov::OutputVector& inputs) {
  const Port& input = inputs.at(0);
  const ov::Shape padding(2, layer.side / 2);
  switch (layer.kind) {
    case Kind::convolution:
      return convolution_of(layer, input);
    case Kind::silu:
      return made<ov::op::v4::Swish>(input);
    case Kind::add:
      return made<ov::op::v1::Add>(input, inputs.at(1));
    case Kind::concatenate:
      return made<ov::op::v0::Concat>(inputs, 1);
    case Kind::slice:
      return made<ov::op::v8::Slice>(input, whole_numbers({layer.first_channel}),
                                     whole_numbers({layer.first_channel + layer.channels}),
                                     whole_numbers({1}), whole_numbers({1}));
    case Kind::max_pool:
      return made<ov::op::v1::MaxPool>(input, ov::Strides(2, layer.stride), padding, padding,
                                       ov::Shape(2, layer.side));
    default:
      return upsampled(input);
  }
}

}  // namespace

std::optional<ConvNet> feature_layers_in(const std::shared_ptr<ov::Model>& detector) {
  detector->reshape(ov::PartialShape{1, 3, kTrialSidePx, kTrialSidePx});
  ov::pass::ConstantFolding().run_on_model(detector);
  // The backbone leaves the stride of the cells once, and the neck comes back to it. Several
  // branches start from what it makes there.
  std::optional<Port> joint;
  std::optional<Port> features;
  std::map<Port, int> readers;
  for (const std::shared_ptr<ov::Node>& node : detector->get_ordered_ops()) {
    if (!is_a(node.get(), "Convolution") || stride_of(node->input_value(0)) != kCellPx) continue;
    if (!joint && stride_of(node->output(0)) > kCellPx) joint = node->input_value(0);
    if (++readers[node->input_value(0)] > 1 && joint) features = node->input_value(0);
  }
  if (!joint || !features || features == joint) return std::nullopt;
  try {
    GraphReader reader;
    const int shared_layers = reader.layer_of(*joint) + 1;
    reader.layer_of(*features);
    return ConvNet{.layers = reader.take_layers(),
                   .shared_layers = shared_layers,
                   .joint = joint->get_node()->get_friendly_name()};
  } catch (const UnknownLayer&) {
    return std::nullopt;
  }
}

void keep_first_classes(int count, ov::Model& detector) {
  // At each stride: a convolution, its biases, a reshape to rows, a sigmoid, and then the output.
  std::vector<ov::Node*> biased;
  const ov::Node* all = detector.get_results().front()->get_input_node_ptr(0);
  if (!is_a(all, "Concat")) return;
  for (const Port& of_stride : all->input_values()) {
    ov::Node* node = of_stride.get_node();
    if (!is_a(node, "Concat")) return;
    for (const std::string_view type : {"Sigmoid", "Reshape", "Add"}) {
      node = node->get_input_node_ptr(is_a(node, "Concat") ? node->get_input_size() - 1 : 0);
      if (!is_a(node, type)) return;
    }
    if (!is_a(node->get_input_node_ptr(0), "Convolution")) return;
    biased.push_back(node);
  }
  const auto shorten = [count](const ov::Input<ov::Node>& input, int axis) {
    input.replace_source_output(made<ov::op::v8::Slice>(input.get_source_output(),
                                                        whole_numbers({0}), whole_numbers({count}),
                                                        whole_numbers({1}), whole_numbers({axis})));
  };
  for (ov::Node* node : biased) {
    shorten(node->get_input_node_ptr(0)->input(1), 0);
    shorten(node->input(1), 1);
  }
  detector.validate_nodes_and_infer_types();
}

void graft(const ConvNet& network, ov::Model& detector) {
  const std::vector<std::shared_ptr<ov::Node>> nodes = detector.get_ordered_ops();
  const auto joint = std::ranges::find(nodes, network.joint, &ov::Node::get_friendly_name);
  OPENVINO_ASSERT(joint != nodes.end(), "it has no node ", network.joint);
  ov::OutputVector ports{detector.get_parameters().at(0)};
  for (int i = 1; i < std::ssize(network.layers); ++i) {
    ov::OutputVector inputs;
    for (const int input : network.layers[i].inputs) inputs.push_back(ports.at(input));
    ports.push_back(i + 1 == network.shared_layers ? (*joint)->output(0)
                                                   : port_of(network.layers[i], inputs));
  }
  detector.add_output(ports.back());
}

}  // namespace floortrace
