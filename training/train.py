"""Trains the glyph network on drawn strips: python train.py STRIPS.npz WEIGHTS.json [STEPS].

app/locate/network/ mirrors `describe` and `run`. Change them together.
"""

import json
import sys

import jax
import jax.numpy as jnp
import numpy as np
import optax

END_COLUMNS = 136
CHANNELS = 16
DILATIONS = [(1, 1), (2, 2), (4, 4), (2, 8), (1, 16)]
SURROUND = 9
NOISE_FLOOR = 2
BATCH = 16
GLYPH_WEIGHT = 2


def blur(values):
    def total(grid):
        for window in [(1, SURROUND, 1), (1, 1, SURROUND)]:
            grid = jax.lax.reduce_window(grid, 0.0, jax.lax.add, window, (1, 1, 1), "SAME")
        return grid

    return total(values) / total(jnp.ones_like(values[:1]))


def describe(luma):
    detail = luma - blur(luma)
    return jnp.stack([luma / 128 - 1, detail / (jnp.sqrt(blur(detail**2)) + NOISE_FLOOR)], -1)


def convolve(grid, layer, stride, dilation):
    padding = [(each, each) for each in dilation]
    layout = ("NHWC", "HWIO", "NHWC")
    summed = jax.lax.conv_general_dilated(grid, layer["weights"], (stride, stride), padding, None, dilation, layout)
    return jax.nn.relu(summed + layer["biases"])


def run(layers, luma):
    stem, *dilated, head = layers
    state = convolve(describe(luma), stem, 2, (1, 1))
    for layer, dilation in zip(dilated, DILATIONS):
        state += convolve(state, layer, 1, dilation)
    return state @ head["weights"] + head["biases"]


def initial_layers(rng):
    def layer(shape, gain, biases):
        weights = rng.standard_normal(shape) * gain / np.sqrt(np.prod(shape[:-1]) if len(shape) > 1 else shape[0])
        return {"weights": jnp.float32(weights), "biases": jnp.float32(biases)}

    zeros = np.zeros(CHANNELS)
    dilated = [layer((3, 3, CHANNELS, CHANNELS), 0.7, zeros) for _ in DILATIONS]
    return [layer((4, 4, 2, CHANNELS), 1.4, zeros), *dilated, layer((CHANNELS,), 0.3, [-3])]


def loss_of(layers, luma, labels):
    losses = optax.sigmoid_binary_cross_entropy(run(layers, luma), labels)
    return jnp.mean(losses * (1 + labels * (GLYPH_WEIGHT - 1)))


def both_ends(strips, columns):
    return np.concatenate([strips[:, :, :columns], strips[:, :, -columns:]])


def train(strips, steps):
    lumas, labels = both_ends(strips["lumas"], END_COLUMNS), both_ends(strips["labels"], END_COLUMNS // 2)
    rng = np.random.default_rng(1)
    schedule = optax.warmup_cosine_decay_schedule(0, 6e-3, steps // 30, steps)
    optimiser = optax.chain(optax.clip_by_global_norm(0.5), optax.adamw(schedule, weight_decay=0.02))

    @jax.jit
    def step(layers, state, luma, label):
        loss, gradients = jax.value_and_grad(loss_of)(layers, jnp.float32(luma), jnp.float32(label))
        updates, state = optimiser.update(gradients, state, layers)
        return optax.apply_updates(layers, updates), state, loss

    layers = initial_layers(rng)
    state, losses = optimiser.init(layers), []
    for index in range(1, steps + 1):
        batch = rng.integers(len(lumas), size=BATCH)
        layers, state, loss = step(layers, state, lumas[batch], labels[batch])
        losses.append(float(loss))
        if index % 200 == 0:
            print(f"step {index} of {steps}: loss {np.mean(losses[-200:]):.4f}", flush=True)
    return layers


def in_thousandths(values):
    return np.round(np.asarray(values) * 1000).astype(int).ravel().tolist()


if __name__ == "__main__":
    trained = train(np.load(sys.argv[1]), int(sys.argv[3]) if len(sys.argv) > 3 else 16_000)
    with open(sys.argv[2], "w") as file:
        json.dump(jax.tree.map(in_thousandths, trained), file, separators=(",", ":"))
