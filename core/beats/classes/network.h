#pragma once

#include <Eigen/Core>

#include <string>
#include <string_view>
#include <vector>

namespace sphygma::beats {

/// A small multilayer perceptron that gives the probabilities of the classes N, S and V from a beat's features.
/// `./run train-beats` fits the weights in resources/models/beat-classes.json.
struct BeatNetwork {
    /// One fully connected layer. All but the last are followed by a rectifier.
    struct Layer {
        Eigen::MatrixXf weights;
        Eigen::VectorXf biases;
    };

    /// The mean and the standard deviation of each feature in the training data.
    Eigen::VectorXf means;
    Eigen::VectorXf deviations;
    std::vector<Layer> layers;

    static const BeatNetwork& builtin();

    /// Each matrix has a column for each beat.
    Eigen::MatrixXf standardise(const Eigen::MatrixXf& features) const;
    /// Returns the output of each layer for standardised features. That of the last layer is the probabilities.
    std::vector<Eigen::MatrixXf> propagate(const Eigen::MatrixXf& inputs) const;
};

} // namespace sphygma::beats
