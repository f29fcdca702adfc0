#include "tests/training/network_fit.h"

#include "core/beats/classes/features.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <numbers>
#include <random>

namespace sphygma::test {
namespace {

using beats::BeatNetwork;
using Eigen::MatrixXf;

constexpr Eigen::Index batchBeats = 200;

/// Draws beats from all records by their weights.
class BeatSampler {
public:
    explicit BeatSampler(std::span<const TrainingSet* const> sets)
    {
        std::vector<double> weights;
        for (const TrainingSet* set : sets) {
            weights.insert(weights.end(), set->weights.begin(), set->weights.end());
            for (Eigen::Index beat = 0; beat < set->features.cols(); ++beat)
                m_beats.emplace_back(set, beat);
        }
        m_choice = {weights.begin(), weights.end()};
    }

    /// Returns the features, and a 1 in the row of each beat's class.
    std::pair<MatrixXf, MatrixXf> draw(Eigen::Index count, std::mt19937& random)
    {
        MatrixXf features(m_beats.front().first->features.rows(), count);
        MatrixXf classes = MatrixXf::Zero(3, count);
        for (Eigen::Index column = 0; column < count; ++column) {
            const auto [set, beat] = m_beats[m_choice(random)];
            features.col(column) = set->features.col(beat);
            classes(static_cast<Eigen::Index>(set->classes[static_cast<std::size_t>(beat)]), column) = 1;
        }
        return {features, classes};
    }

private:
    std::vector<std::pair<const TrainingSet*, Eigen::Index>> m_beats;
    std::discrete_distribution<std::size_t> m_choice;
};

/// The running moments of one matrix's gradient (Kingma and Ba, 2015).
class AdamMoments {
public:
    /// Returns the direction in which to move, with elements of about 1.
    MatrixXf update(const MatrixXf& gradient)
    {
        if (++m_steps == 1) m_first = m_second = MatrixXf::Zero(gradient.rows(), gradient.cols());
        m_first += 0.1F * (gradient - m_first);
        m_second += 0.001F * (gradient.cwiseAbs2() - m_second);
        return m_first.array() / (1 - std::pow(0.9F, m_steps)) /
               ((m_second.array() / (1 - std::pow(0.999F, m_steps))).sqrt() + 1e-8F);
    }

private:
    MatrixXf m_first;
    MatrixXf m_second;
    float m_steps = 0;
};

/// Returns uniformly distributed numbers with a mean of 0 and this standard deviation.
MatrixXf makeNoise(Eigen::Index rows, Eigen::Index columns, float deviation, std::mt19937& random)
{
    std::uniform_real_distribution uniform(-std::numbers::sqrt3_v<float>, std::numbers::sqrt3_v<float>);
    return MatrixXf::NullaryExpr(rows, columns, [&] { return deviation * uniform(random); });
}

BeatNetwork makeInitialNetwork(const MatrixXf& features, std::mt19937& random)
{
    BeatNetwork network{features.rowwise().mean(), {}, {}};
    network.deviations = (features.colwise() - network.means).cwiseAbs2().rowwise().mean().cwiseSqrt();
    Eigen::Index inputs = features.rows();
    for (const Eigen::Index units : {48, 24, 3}) {
        network.layers.push_back({makeNoise(units, inputs, std::sqrt(1 / static_cast<float>(inputs)), random),
                                  Eigen::VectorXf::Zero(units)});
        inputs = units;
    }
    return network;
}

} // namespace

BeatNetwork fitBeatNetwork(std::span<const TrainingSet* const> sets)
{
    constexpr int steps = 6000;
    constexpr float initialRate = 3e-3F;
    constexpr float inputNoise = 0.45F;
    constexpr float weightDecay = 2.5e-4F;
    std::seed_seq seed{1};
    std::mt19937 random(seed);
    BeatSampler sampler(sets);
    BeatNetwork network = makeInitialNetwork(sampler.draw(100 * batchBeats, random).first, random);
    std::vector<std::array<AdamMoments, 2>> moments(network.layers.size());
    for (int step = 0; step < steps; ++step) {
        const float rate = initialRate * (1 - static_cast<float>(step) / static_cast<float>(steps));
        const auto [features, classes] = sampler.draw(batchBeats, random);
        const MatrixXf inputs =
            network.standardise(features) + makeNoise(features.rows(), batchBeats, inputNoise, random);
        const std::vector<MatrixXf> outputs = network.propagate(inputs);
        MatrixXf errors = (outputs.back() - classes) / batchBeats;
        for (std::size_t i = network.layers.size(); i-- > 0;) {
            BeatNetwork::Layer& layer = network.layers[i];
            const MatrixXf& layerInputs = i > 0 ? outputs[i - 1] : inputs;
            const MatrixXf gradient = errors * layerInputs.transpose() + weightDecay * layer.weights;
            layer.biases -= rate * moments[i][0].update(errors.rowwise().sum());
            if (i > 0) errors = (layerInputs.array() > 0).select(layer.weights.transpose() * errors, 0).eval();
            layer.weights -= rate * moments[i][1].update(gradient);
        }
    }
    return network;
}

std::string formatBeatNetwork(const BeatNetwork& network, std::string_view description)
{
    const auto formatList = [](const Eigen::VectorXf& values) {
        return fmt::format("[{:.3f}]", fmt::join(values.begin(), values.end(), ", "));
    };
    std::vector<std::string> layers;
    for (const BeatNetwork::Layer& layer : network.layers) {
        std::vector<std::string> units;
        for (const auto& weights : layer.weights.rowwise())
            units.push_back(formatList(weights));
        layers.push_back(fmt::format("    {{\n      \"biases\": {},\n      \"weights\": [\n        {}\n      ]\n    }}",
                                     formatList(layer.biases), fmt::join(units, ",\n        ")));
    }
    return fmt::format(R"({{
  "description": "{}",
  "inputs": ["{}"],
  "outputs": ["N", "S", "V"],
  "means": {},
  "deviations": {},
  "layers": [
{}
  ]
}}
)",
                       description, fmt::join(beats::listBeatFeatureNames(), R"(", ")"), formatList(network.means),
                       formatList(network.deviations), fmt::join(layers, ",\n"));
}

} // namespace sphygma::test
