! Radix 2, by decimation in time, with the functions of <flopcheck/subject.h>.
module radix2_adapter
  use iso_c_binding
  implicit none
contains
  recursive function radix2(x) result(y)
    complex(c_double_complex), intent(in) :: x(0:)
    complex(c_double_complex) :: y(0:size(x) - 1), even(0:size(x) / 2 - 1), odd(0:size(x) / 2 - 1)
    integer :: n, k
    n = size(x)
    if (n == 1) then
      y = x
      return
    end if
    even = radix2(x(0::2))
    odd = radix2(x(1::2))
    odd = [(exp(cmplx(0, -2 * acos(-1d0) * k / n, c_double)), k = 0, n / 2 - 1)] * odd
    y = [even + odd, even - odd]
  end function

  type(c_ptr) function flop_plan(rows, cols) bind(c)
    integer(c_size_t), value :: rows, cols
    integer(c_size_t), pointer :: length
    flop_plan = c_null_ptr
    if (rows /= 1 .or. popcnt(cols) /= 1) return
    allocate(length, source=cols)
    flop_plan = c_loc(length)
  end function

  subroutine flop_execute(length, x, y) bind(c)
    integer(c_size_t), intent(in) :: length
    complex(c_double_complex), intent(in) :: x(length)
    complex(c_double_complex), intent(out) :: y(length)
    y = radix2(x)
  end subroutine

  subroutine flop_destroy(plan) bind(c)
    type(c_ptr), value :: plan
    integer(c_size_t), pointer :: length
    call c_f_pointer(plan, length)
    deallocate(length)
  end subroutine
end module
