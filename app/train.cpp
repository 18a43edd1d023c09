#include "core/pipeline/train.h"

#include "app/commands.h"
#include "app/console.h"
#include "core/papers/networks.h"

namespace floortrace::app {

void train(const Arguments& arguments) {
  Console console;
  TrainingOptions options{arguments.steps, arguments.seed, arguments.environment.device,
                          std::nullopt};
  if (!arguments.start.empty()) options.start = read_weights(arguments.start);
  console.print(train_from(network_named(arguments.network).value(), arguments.inputs,
                           arguments.output, options, arguments.environment, console.monitor())
                    .report());
}

}  // namespace floortrace::app
