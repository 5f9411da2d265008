// packing.h comes from:
//   counterfeit generate --scale digital --coins 60 --direction light --adaptive --weight 250 --offset 12
//                        --tolerance 0.4 --resolution 1 --accuracy 1.5 --max-load 3000
//                        --language c --namespace packing -o packing.h

#include "kits.h"

#include "packing.h"

int find_short_kit(long (*weigh)(const uint8_t* is_on_pan)) {
  packing_step now = packing_start();
  while (!packing_is_finished(now)) {
    uint8_t is_on_pan[kit_count + 1];
    for (unsigned kit = 0; kit <= kit_count; ++kit) is_on_pan[kit] = (uint8_t)packing_count_at(now, kit);
    now = packing_after(now, weigh(is_on_pan));
  }
  const packing_verdict found = packing_result(now);
  return found.kind == PACKING_IMPOSSIBLE ? implausible : found.in_doubt ? check_the_scale : found.coin[0];
}
