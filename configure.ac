AC_PREREQ([2.69])
AC_INIT([ndsgpu-render], [0.1.0])
AC_CONFIG_SRCDIR([src/cli/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.16 foreign serial-tests tar-ustar])
AM_SILENT_RULES([yes])

AC_PROG_CC
gl_EARLY
gl_INIT

AC_SEARCH_LIBS([pthread_create], [pthread])
PKG_CHECK_MODULES([PNG], [libpng >= 1.6 zlib])
AC_CHECK_LIB([unistring], [u8_casecmp], [UNISTRING_LIBS=-lunistring],
  [AC_MSG_ERROR([libunistring is missing; on Debian, install libunistring-dev])])
AC_SUBST([UNISTRING_LIBS])
PKG_CHECK_MODULES([TEST], [criterion >= 2.4 liblzma], [],
  [AC_MSG_WARN([Criterion or liblzma is missing, so 'make check' will not build])])

WARN_CFLAGS="-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 -Wvla"
AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [WARN_CFLAGS="$WARN_CFLAGS -Werror"])
AC_SUBST([WARN_CFLAGS])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
