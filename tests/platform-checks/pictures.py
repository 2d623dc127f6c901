"""What the checks ask of a picture."""

from pathlib import Path

from PIL import Image, ImageChops

Color = tuple[int, int, int]
RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)


def load(file: Path) -> Image.Image:
    with Image.open(file) as picture:
        return picture.convert("RGB")


def shows(picture: Image.Image, color: Color) -> bool:
    """Whether a fiftieth of the picture has exactly this colour, as lesson 1's teapot does."""
    area = picture.width * picture.height
    return any(it == color and count > area / 50 for count, it in picture.getcolors(area))


def assert_same(found: Path, expected: Path) -> None:
    """One driver draws both, so they may differ only by the rounding of the systems' `sin`."""
    ours, theirs = load(found), load(expected)
    assert ours.size == theirs.size, f"{found.name} is {ours.size}"
    assert theirs.getcolors(1) is None, f"{expected.name} has only one colour"
    worst = max(high for _, high in ImageChops.difference(ours, theirs).getextrema())
    assert worst <= 1, f"{found.name} differs from Linux's by {worst}/255"


def flat_shader(color: Color) -> str:
    numbers = ", ".join(f"{value / 255:.1f}" for value in color)
    return f"#version 330 core\nout vec4 color;\nvoid main() {{ color = vec4({numbers}, 1.0); }}\n"
