## Why a value was not checked

check-too-large = The numbers are too large to multiply out exactly.

## Buttons that start a longer check

check-offer-exact = {$seconds ->
    [one] Check with big integers (about {$seconds} second)
   *[other] Check with big integers (about {$seconds} seconds)
}
