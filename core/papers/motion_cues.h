#pragma once

#include "core/networks/network.h"
#include "core/projection/feet.h"
#include "core/tracking/cues.h"

// The papers' motion models. The arguments must outlive the cues.
namespace floortrace {

using MotionCueMaker = decltype(Cues::motion);

// Ma et al.: the squared distance from the LSTM's prediction, of the whole box (2018) or of its
// centre (2021).
MotionCueMaker lstm_cue(const Network& lstm, bool whole_boxes, const FrameClock& clock,
                        const CameraMotion& motion);

// Wang et al.: the overlap with the last box, moved along its corners' epipolar lines where
// `epipolar` has them, and with the background otherwise.
MotionCueMaker epipolar_cue(const std::vector<Fundamental>& epipolar, const CameraMotion& motion);

// The box of the same size whose corners lie nearest the epipolar lines of `box`'s corners. The
// lines do not constrain motion along themselves, so in that direction it stays near `guess`.
Box predict_epipolar(const Box& box, const Fundamental& fundamental, const Box& guess);

// Li et al. (2022): a Kalman filter on the floor, and the overlap of two ellipses or, where they do
// not touch, the distance between them.
MotionCueMaker ground_cue(const FootLocator& feet, const FrameClock& clock, double turn_mps);

// Intersection over union of the ellipses that reach two standard deviations.
double ellipse_overlap(const FloorEstimate& a, const FloorEstimate& b);

}  // namespace floortrace
