// Presses RUN at the System Card's title. It is pressed again and again, for cards that want to
// see it go down, until the console speaks to the drive.
#ifndef RONDO_AUTOBOOT_H
#define RONDO_AUTOBOOT_H

void autoboot_start(void);
void autoboot_stop(void);

// Interrupt level: on TIMER_ALARM_AUTOBOOT, and after the drive has run.
void autoboot_on_alarm(void);
void autoboot_on_drive_activity(void);

#endif
