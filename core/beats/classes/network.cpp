#include "core/beats/classes/network.h"

#include <nlohmann/json.hpp>

namespace sphygma::beats {
namespace {

Eigen::VectorXf toWeightVector(const nlohmann::json& list)
{
    const auto values = list.get<std::vector<float>>();
    return Eigen::Map<const Eigen::VectorXf>(values.data(), std::ssize(values));
}

BeatNetwork parseBeatNetwork(const nlohmann::json& json)
{
    BeatNetwork network{toWeightVector(json.at("means")), toWeightVector(json.at("deviations")), {}};
    Eigen::Index inputs = network.means.size();
    for (const nlohmann::json& stored : json.at("layers")) {
        BeatNetwork::Layer& layer = network.layers.emplace_back();
        layer.biases = toWeightVector(stored.at("biases"));
        layer.weights.resize(layer.biases.size(), inputs);
        Eigen::Index unit = 0;
        for (const nlohmann::json& weights : stored.at("weights"))
            layer.weights.row(unit++) = toWeightVector(weights);
        inputs = layer.biases.size();
    }
    return network;
}

} // namespace

const BeatNetwork& BeatNetwork::builtin()
{
    static const BeatNetwork network = parseBeatNetwork(nlohmann::json::parse(
#include "generated/beat_classes.inc"
        ));
    return network;
}

Eigen::MatrixXf BeatNetwork::standardise(const Eigen::MatrixXf& features) const
{
    // The network knows nothing of values far outside its training data.
    constexpr float maxDeviations = 8;
    return ((features.colwise() - means).array().colwise() / deviations.array()).max(-maxDeviations).min(maxDeviations);
}

std::vector<Eigen::MatrixXf> BeatNetwork::propagate(const Eigen::MatrixXf& inputs) const
{
    std::vector<Eigen::MatrixXf> outputs;
    outputs.reserve(layers.size());
    for (const Layer& layer : layers) {
        Eigen::MatrixXf sums = layer.weights * (outputs.empty() ? inputs : outputs.back());
        sums.colwise() += layer.biases;
        if (&layer != &layers.back()) sums = sums.cwiseMax(0.0F);
        outputs.push_back(std::move(sums));
    }
    for (auto beat : outputs.back().colwise()) {
        beat = (beat.array() - beat.maxCoeff()).exp();
        beat /= beat.sum();
    }
    return outputs;
}

} // namespace sphygma::beats
